import { expect, test } from 'vitest';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const team = setUpTeam();
const setRole = (by, person, role) =>
  by.trpc.members.setRole.mutate({ organization: team.organization, userId: person.id, role });
const remove = (by, person) =>
  by.trpc.members.remove.mutate({ organization: team.organization, userId: person.id });
const invite = (by, details) =>
  by.trpc.invitations.create.mutate({ organization: team.organization, ...details });
const roles = async () =>
  (await team.admin.trpc.members.list.query({ organization: team.organization })).map(({ role }) => role);

test('an admin neither makes, demotes nor removes an owner', async () => {
  await expectRefusal(setRole(team.admin, team.admin, 'owner'), 'forbidden');
  await expectRefusal(invite(team.admin, { role: 'owner' }), 'forbidden');
  await expectRefusal(setRole(team.admin, team.owner, 'admin'), 'forbidden');
  await expectRefusal(remove(team.admin, team.owner), 'forbidden');
});

test('the last owner neither leaves nor steps down', async () => {
  await expectRefusal(remove(team.owner, team.owner), 'last_owner');
  await expectRefusal(setRole(team.owner, team.owner, 'admin'), 'last_owner');
});

test('of two owners who step down at once, one stays', async () => {
  await setRole(team.owner, team.admin, 'owner');
  await Promise.allSettled([team.owner, team.admin].map((person) => setRole(person, person, 'reviewer')));
  expect((await roles()).toSorted()).toEqual(['developer', 'owner', 'reviewer']);
});

test('any member may leave', async () => {
  await remove(team.developer, team.developer);
  expect(await roles()).toEqual(['owner', 'admin']);
});

test('a removed admin cannot return through a link made before', async () => {
  const { token } = await invite(team.admin, { role: 'admin' });
  await remove(team.owner, team.admin);
  await expectRefusal(team.admin.trpc.invitations.accept.mutate({ token }), 'invitation_invalid');
});

test('a member who opens a link keeps their role, and leaves the link unused', async () => {
  const { token } = await invite(team.owner, { role: 'translator' });
  await expectRefusal(team.owner.trpc.invitations.accept.mutate({ token }), 'already_member');
  expect(await team.outsider.trpc.invitations.accept.mutate({ token })).toEqual({
    organization: team.organization,
  });
  expect(await roles()).toEqual(['owner', 'admin', 'developer', 'translator']);
});

test('a revoked link is dead, and a member is not invited again', async () => {
  const { id, token } = await invite(team.owner, { role: 'reviewer' });
  await team.owner.trpc.invitations.revoke.mutate({ organization: team.organization, id });
  await expectRefusal(team.outsider.trpc.invitations.preview.query({ token }), 'invitation_invalid');
  await expectRefusal(invite(team.owner, { role: 'reviewer', email: team.admin.email }), 'already_member');
});
