export const POLLING = { refetchInterval: 3000 };
