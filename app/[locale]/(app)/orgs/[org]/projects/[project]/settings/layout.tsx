export { ProjectSettingsFrame as default } from '#components/projects/ProjectSettingsFrame.tsx';
