export { AuthFrame as default } from '#components/auth/AuthFrame.tsx';
