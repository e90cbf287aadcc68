import { Injectable } from '@nestjs/common';
import type { Scope, ScopedTenant } from '#access';
import { TaskTemplateRepository, WorkflowRepository, WorkflowUsage } from '#catalog';
import { addDays, invalid, localDate } from '#http';
import { grouped, type PlantDoc, PlantHooks, PlantRepository } from '#plants';
import { References } from '#resources';
import type { Doc, Write } from '#storage';
import { TaskRepository } from '../tasks/task.repository.js';
import { entityKeys, isOverdue, OPEN, type TaskDoc } from '../tasks/task-record.js';
import type { WorkflowExecution, WorkflowTargetInput } from './execution.dto.js';
import { type ExecutionRecord, ExecutionRepository, executions } from './execution.repository.js';
import { stepTask } from './step-task.js';

function withProgress(execution: Doc<ExecutionRecord>, tasks: TaskDoc[], zone: string): WorkflowExecution {
  const closed = tasks.filter(({ status }) => status === 'completed' || status === 'skipped');
  const closedAt = closed.map((task) => task.completed_at ?? task.updated_at).sort();
  return {
    ...execution,
    started_at: execution.created_at,
    completed_at: closed.length === tasks.length ? (closedAt.at(-1) ?? execution.created_at) : null,
    completion_percentage: tasks.length > 0 ? Math.round((100 * closed.length) / tasks.length) : 100,
    on_schedule: !tasks.some((task) => OPEN.includes(task.status) && isOverdue(task, zone)),
  };
}

@Injectable()
export class ExecutionService {
  constructor(
    private readonly executions: ExecutionRepository,
    private readonly workflows: WorkflowRepository,
    private readonly steps: TaskTemplateRepository,
    private readonly tasks: TaskRepository,
    private readonly plants: PlantRepository,
    private readonly references: References,
    hooks: PlantHooks,
    usage: WorkflowUsage,
  ) {
    hooks.on('phaseChanged', ({ tenant }, { plant }) => this.wake(tenant, plant));
    // A plant also gets another phase when its species is first stated or corrected.
    hooks.on('changed', ({ tenant }, { plant, previous }) =>
      plant.current_phase === previous.current_phase ? [] : this.wake(tenant, plant),
    );
    usage.countWith((tenantKey, workflowKeys) => this.usage(tenantKey, workflowKeys));
  }

  async instantiate(
    { tenant }: Scope,
    workflow_template_key: string,
    target: WorkflowTargetInput,
  ): Promise<WorkflowExecution> {
    await this.workflows.require(workflow_template_key);
    const record = { ...target, ...entityKeys(target.entity_type, target.entity_key), workflow_template_key };
    await this.references.verify(tenant.key, executions, record);
    const plant = record.plant_key ? await this.plants.of(tenant.key).require(record.plant_key) : null;
    if (plant?.removed_on) throw invalid('This plant has been removed.', 'body.entity_key');
    const steps = await this.steps.find({ where: { workflow_template_key }, order: ['sequence_order'] });
    const execution = this.executions.of(tenant.key).insert(record);
    const today = localDate(tenant.timezone);
    const tasks = steps
      .filter((step) => step.enabled)
      .map((step) => this.tasks.add(tenant, stepTask(step, execution.doc, today, plant?.current_phase ?? null)));
    if (tasks.length === 0) throw invalid('This workflow has no steps.');
    await this.executions.of(tenant.key).save(execution, ...tasks);
    return withProgress(
      execution.doc,
      tasks.map(({ doc }) => doc),
      tenant.timezone,
    );
  }

  async get({ tenant }: Scope, key: string): Promise<WorkflowExecution> {
    const execution = await this.executions.of(tenant.key).require(key);
    const where = { entity_key: execution.entity_key, workflow_execution_key: key };
    return withProgress(execution, await this.tasks.of(tenant.key).find({ where }), tenant.timezone);
  }

  private async wake(tenant: ScopedTenant, plant: PlantDoc): Promise<Write[]> {
    const where = { plant_key: plant.key, status: 'dormant', trigger_phase: plant.current_phase } as const;
    const entered = localDate(tenant.timezone, plant.current_phase_started_at ?? undefined);
    return (await this.tasks.of(tenant.key).find({ where })).map((task) =>
      this.tasks.change(tenant, task, { status: 'pending', due_date: addDays(entered, task.days_offset) }),
    );
  }

  private async usage(tenantKey: string, workflowKeys: string[]): Promise<Map<string, number>> {
    const found = await this.executions.of(tenantKey).find({ where: { workflow_template_key: { in: workflowKeys } } });
    const byWorkflow = [...grouped(found, (execution) => execution.workflow_template_key)];
    return new Map(byWorkflow.map(([key, all]) => [key, new Set(all.map(({ entity_key }) => entity_key)).size]));
  }
}
