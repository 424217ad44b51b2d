export function describeUser({ name, email }: { name: string; email: string }): string {
  return name && name !== email ? `${name} <${email}>` : email;
}

export function describeKey({ name, scope }: { name: string; scope: string }): string {
  return `"${name}" (${scope} scope)`;
}
