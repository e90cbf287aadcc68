import { Module } from '@nestjs/common';
import { NotificationsModule } from './notifications/notifications.module.js';
import { OnboardingModule } from './onboarding/onboarding.module.js';
import { CareScheduleModule } from './schedule/care-schedule.module.js';
import { StatusModule } from './status/status.module.js';
import { TasksModule } from './tasks/tasks.module.js';

@Module({
  imports: [CareScheduleModule, StatusModule, TasksModule, OnboardingModule, NotificationsModule],
  exports: [CareScheduleModule, StatusModule, TasksModule],
})
export class CareModule {}
