/** Each app of a repository has a workflow of its own. */
export function workflowName(folder = ''): string {
  const words = folder.toLowerCase().match(/[\p{L}\p{N}]{1,30}/gu) ?? [];
  return ['localens', ...words.slice(-4)].join('-');
}

/** From the repository root. */
export function workflowPath(folder = ''): string {
  return `.github/workflows/${workflowName(folder)}.yml`;
}
