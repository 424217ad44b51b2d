/** Postgres advisory lock numbers, kept together so that no two collide. */
export const ADVISORY_LOCKS = {
  migration: 7_410_001,
  embeddedLease: 7_410_002,
  releaseBuild: 7_410_003,
  mirror: 7_410_004,
  bootstrap: 7_410_005,
  purge: 7_410_009,
  slots: 7_410_020,
  screenshots: 7_410_021,
  glossarySync: 7_410_030,
  alerts: 7_410_047,
} as const;
