import { z } from 'zod';
import { deleteProject } from '../deletion/deleteProject.ts';
import { organizationRef, parseInput, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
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
  defineRoute({
    method: 'DELETE',
    path: PROJECT_PATH,
    summary: 'Delete a project with all that it holds. This cannot be undone.',
    parameters: projectRef,
    response: z.void(),
    status: 204,
    handle: (context, { parameters }) => deleteProject(context, parameters),
  }),
];
