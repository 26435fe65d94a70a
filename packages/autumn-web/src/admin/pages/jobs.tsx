import { notFound, type PageProps } from 'autumn-web'
import type { JobRecord, JobState } from 'autumn-web/jobs'
import { Form, HiddenInput, SubmitButton, VisuallyHidden } from 'autumn-web/ui'
import type { ReactNode } from 'react'
import { inspect } from 'node:util'
import { pageOf } from '../model/query.ts'
import { countText, labelOf, truncate } from '../model/labels.ts'
import { changeJob } from '../server-functions.ts'
import { importJobs, site, url } from '../site.ts'
import { Empty, PageHeader, Timestamp, Pager, Table } from './components.tsx'

const PER_PAGE = 50
const TONES: Partial<Record<JobState, string>> = { completed: ' admin-good', failed: ' admin-bad' }

const State = ({ state }: { state: JobState }): ReactNode => (
  <span className={`admin-badge${TONES[state] ?? ''}`}>{labelOf(state)}</span>
)

function Buttons({ job, named }: { job: JobRecord; named?: boolean }): ReactNode {
  if (job.state === 'running') return null
  const which = named && <VisuallyHidden>{` ${job.name} ${job.id.slice(0, 8)}`}</VisuallyHidden>
  return (
    <Form action={changeJob} enhance={false} className="admin-row admin-nowrap">
      <HiddenInput name="id" value={job.id} />
      {job.state !== 'completed' && job.state !== 'queued' && (
        <button className="admin-button" name="change" value="retry">
          {job.state === 'delayed' ? 'Run now' : 'Retry'}
          {which}
        </button>
      )}
      <a className="admin-button admin-danger" href={url([site().jobs!, job.id, 'discard'])}>
        Discard{which}
      </a>
    </Form>
  )
}

export async function Jobs({ searchParams }: PageProps): Promise<ReactNode> {
  const { countJobs, listJobs } = await importJobs()
  const here = site().jobs!
  const counts = await countJobs()
  const states = Object.keys(counts) as JobState[]
  const state = states.find((each) => each === searchParams.get('state'))
  const page = pageOf(searchParams)
  const jobs = await listJobs({ state, limit: PER_PAGE + 1, offset: (page - 1) * PER_PAGE })
  const total = states.reduce((sum, each) => sum + counts[each], 0)
  return (
    <>
      <PageHeader
        title="Jobs"
        breadcrumbs={[]}
        note="A failed job stays until it is retried or discarded."
      />
      <div className="admin-card">
        <div className="admin-bar">
          <nav className="admin-row" aria-label="States">
            {[undefined, ...states].map((each) => (
              <a
                key={each ?? ''}
                className="admin-button"
                href={url([here], each && { state: each })}
                aria-current={each === state || undefined}
              >
                {`${labelOf(each ?? 'all')} (${countText(each ? counts[each] : total)})`}
              </a>
            ))}
          </nav>
        </div>
        {jobs.length === 0 ? (
          <Empty icon="bolt" title={state ? `No ${state} jobs` : 'No jobs yet'} />
        ) : (
          <div className="admin-rows">
            <Table label="Jobs">
              <thead>
                <tr>
                  {['Job', 'State', 'Attempts', 'Enqueued', 'Last error', 'Actions'].map(
                    (heading) => (
                      <th key={heading} scope="col">
                        {heading}
                      </th>
                    ),
                  )}
                </tr>
              </thead>
              <tbody>
                {jobs.slice(0, PER_PAGE).map((job) => (
                  <tr key={job.id}>
                    <th scope="row">
                      <a href={url([here, job.id])}>{job.name}</a>
                    </th>
                    <td>
                      <State state={job.state} />
                    </td>
                    <td>{`${job.attempts} of ${job.maxAttempts}`}</td>
                    <td>
                      <Timestamp date={job.createdAt} />
                    </td>
                    <td className="admin-wrap">{truncate(job.error?.message ?? '', 120)}</td>
                    <td>
                      <Buttons job={job} named />
                    </td>
                  </tr>
                ))}
              </tbody>
            </Table>
          </div>
        )}
        {(page > 1 || jobs.length > PER_PAGE) && (
          <div className="admin-bar">
            <Pager
              segments={[here]}
              params={searchParams}
              page={page}
              hasNext={jobs.length > PER_PAGE}
            />
          </div>
        )}
      </div>
    </>
  )
}

async function requireJob(id: string | undefined) {
  const job = await (await importJobs()).getJob(id ?? '')
  return job ?? notFound('There is no such job. It may have been discarded.')
}

export async function JobDetail({ params }: PageProps): Promise<ReactNode> {
  const job = await requireJob(params.id)
  const facts = {
    ID: job.id,
    State: <State state={job.state} />,
    Attempts: `${job.attempts} of ${job.maxAttempts}`,
    Enqueued: <Timestamp date={job.createdAt} />,
    Due: <Timestamp date={job.runAt} />,
    Finished: job.finishedAt && <Timestamp date={job.finishedAt} />,
    Arguments: job.args !== undefined && <pre>{inspect(job.args, { depth: 8 })}</pre>,
    'Last error': job.error && <pre>{job.error.stack ?? job.error.message}</pre>,
  }
  return (
    <>
      <PageHeader title={job.name} breadcrumbs={[['Jobs', url([site().jobs!])]]}>
        <Buttons job={job} />
      </PageHeader>
      <div className="admin-split">
        <dl className="admin-card admin-facts">
          {Object.entries(facts).map(
            ([label, value]) =>
              value && (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>{value}</dd>
                </div>
              ),
          )}
        </dl>
        {job.steps.length > 0 && (
          <section className="admin-card">
            <h2>Steps</h2>
            <ol className="admin-items">
              {job.steps.map((step, index) => (
                <li key={index}>
                  <p>
                    <State state={step.state} /> {step.name}
                  </p>
                  <small className="admin-muted">
                    {[`Attempt ${step.attempt}`, step.error?.message].filter(Boolean).join(' · ')}
                  </small>
                </li>
              ))}
            </ol>
          </section>
        )}
      </div>
    </>
  )
}

export async function ConfirmDiscard({ params }: PageProps): Promise<ReactNode> {
  const job = await requireJob(params.id)
  const here = site().jobs!
  const back = url([here, job.id])
  return (
    <>
      <PageHeader
        title="Discard this job?"
        breadcrumbs={[
          ['Jobs', url([here])],
          [job.name, back],
        ]}
      />
      <Form action={changeJob} enhance={false} className="admin-card admin-body admin-narrow">
        <HiddenInput name="id" value={job.id} />
        <HiddenInput name="change" value="discard" />
        <p>{`${job.name} will not run again, and its arguments and steps will be deleted.`}</p>
        <div className="admin-row">
          <SubmitButton className="admin-danger">Discard</SubmitButton>
          <a className="admin-button" href={back}>
            Cancel
          </a>
        </div>
      </Form>
    </>
  )
}
