import { beforeEach } from 'vitest';
import { createTestProject, type TestProject } from './scenes.ts';
import type { Person } from './testServer.ts';

/** Filled with a new project before each test. So is its `ref`, which a file can therefore keep. */
export function projectForEachTest(owner: Person): TestProject {
  const ref = { organization: '', project: '' };
  const project = { ref } as TestProject;
  beforeEach(async () => {
    const created = await createTestProject(owner);
    Object.assign(project, created, { ref: Object.assign(ref, created.ref) });
  });
  return project;
}
