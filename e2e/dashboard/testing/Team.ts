import { type APIRequestContext, expect } from '@playwright/test';
import { buildReport } from './buildReport.ts';

export const PASSWORD = 'a long enough password';

/** Prepares data through the server's own interfaces, as the organization's owner. */
export class Team {
  readonly url: string;
  readonly slug: string;
  readonly email: string;

  readonly request: APIRequestContext;
  readonly home: string;
  readonly project: string;
  #apiKey = '';

  constructor({ url, slug, email, request }) {
    this.url = url;
    this.slug = slug;
    this.email = email;

    this.request = request;
    this.home = `/orgs/${slug}`;
    this.project = `${this.home}/projects/web`;
  }

  async create(): Promise<this> {
    await this.mutate('organizations.create', { slug: this.slug, name: this.slug });
    await this.mutate('projects.create', { slug: 'web' });
    this.#apiKey = (await this.mutate('apiKeys.create', { project: 'web', name: 'Uploads' })).apiKey;
    return this;
  }

  async post(path: string, data: object, headers: Record<string, string> = { origin: this.url }) {
    const response = await this.request.post(path, { data, headers });
    await expect(response).toBeOK();
    return response.json();
  }

  async mutate(procedure: string, input: object) {
    const { result } = await this.post(`/api/trpc/${procedure}`, { organization: this.slug, ...input });
    return result.data;
  }

  /** Returns the invitation's path. */
  async invite(input: { role: string; email?: string }): Promise<string> {
    return `/invite/${(await this.mutate('invitations.create', input)).token}`;
  }

  /** Returns the report's path. */
  async upload(options: Parameters<typeof buildReport>[0]): Promise<string> {
    const path = `/api/v1/projects/${this.slug}/web/reports`;
    const { id } = await this.post(path, buildReport(options), { 'x-api-key': this.#apiKey });
    return `${this.project}/reports/${id}`;
  }

  uploadFromBetterI18n(score: number): Promise<unknown> {
    const report = {
      git: { ref: 'main' },
      diagnostics: [],
      score: { total: score, categories: { Coverage: score }, passed: false, passThreshold: 80 },
      summary: { errors: 0, warnings: 0, infos: 0, filesScanned: 1, keysChecked: 1, localesChecked: 2 },
    };
    return this.post('/api/doctor/report', report, {
      'x-api-key': this.#apiKey,
      'x-doctor-project': `${this.slug}/web`,
    });
  }

  /** The status with which the server answers a key that reads a project's reports. */
  async statusFor(apiKey: string, project = 'web'): Promise<number> {
    const url = `${this.url}/api/v1/projects/${this.slug}/${project}/reports`;
    return (await fetch(url, { headers: { 'x-api-key': apiKey } })).status;
  }
}
