export { pathFiltersOf } from './pathFiltersOf.ts';
export { printWorkflow, type WorkflowOptions } from './printWorkflow.ts';
export { workflowName, workflowPath } from './workflowPath.ts';
