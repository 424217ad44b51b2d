/** For a project, whatever their status. */
export const MAX_TERMS = 20_000;
