export { PageSkeleton as default } from '#components/ui/Skeleton.tsx';
