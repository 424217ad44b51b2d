import type { ReactNode } from 'react';

export interface WithChildren {
  children: ReactNode;
}

export interface WithParams<Name extends string> {
  params: Promise<Record<Name, string>>;
}

export interface WithSearchParams {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** The first value of a search parameter, which an address may repeat. */
export async function searchParam(
  { searchParams }: WithSearchParams,
  name: string,
): Promise<string | undefined> {
  return [(await searchParams)[name]].flat()[0];
}
