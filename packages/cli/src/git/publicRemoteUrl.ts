/** A remote without any secret that it carried. Nothing for one that means nothing to others, like a path. */
export function publicRemoteUrl(remote: string): string | undefined {
  const url = /^((?:https?|ssh|git|git\+ssh):\/\/)(?:(.*)@)?([^@?#]+)(?:[?#].*)?$/i.exec(remote);
  // Everything up to the last @ goes: a password may hold an unescaped @ or /, and a token may be the user.
  if (url) return `${url[1]}${url[2] === 'git' ? 'git@' : ''}${url[3]}`;

  const scpLike = /^(?:([^/]*)@)?([\w.-]{2,}:(?![:/\\]{2}|:)[^@\s]+)$/.exec(remote);
  return scpLike ? `git@${scpLike[2]}` : undefined;
}
