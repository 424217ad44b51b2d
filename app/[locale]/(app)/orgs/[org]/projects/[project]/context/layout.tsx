export { ContextFrame as default } from '#components/analyses/ContextFrame.tsx';
