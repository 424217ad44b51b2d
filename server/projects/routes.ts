import { organizationRef, parseInput } from '../fields.ts';
import { defineRoute, pageOf } from '../rest/defineRoute.ts';
import { createProject, newProject } from './createProject.ts';
import { listProjects, listProjectsInput, projectName } from './listProjects.ts';

export const projectRoutes = [
  defineRoute({
    method: 'GET',
    path: '/api/v1/projects',
    summary: 'List the projects that the key reaches',
    parameters: listProjectsInput,
    response: pageOf(projectName),
    handle: (context, { parameters }) => listProjects(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: '/api/v1/organizations/{organization}/projects',
    summary: 'Create a project',
    parameters: organizationRef,
    body: newProject,
    response: projectName,
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      createProject(context, { ...parameters, ...parseInput(newProject, (await readBody()).json) }),
  }),
];
