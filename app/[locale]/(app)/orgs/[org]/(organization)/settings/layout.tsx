export { OrganizationSettingsFrame as default } from '#components/organizations/OrganizationSettingsFrame.tsx';
