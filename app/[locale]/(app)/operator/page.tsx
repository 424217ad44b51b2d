import { redirectTo } from '#routing/access.ts';

export default function Page(): Promise<never> {
  return redirectTo('/operator/jobs');
}
