import { Module } from '@nestjs/common';
import { PlantsModule } from '#plants';
import { SensorsModule } from '#sensors';
import { StorageModule } from '#storage';
import { FindingNotifier } from '../alerts/finding-notifier.js';
import { FindingWatch } from '../alerts/finding-watch.js';
import { OpenFindingRepository, openFindings } from '../alerts/open-finding.repository.js';
import { CalendarController, FeedController } from '../calendar/calendar.controller.js';
import { CalendarService } from '../calendar/calendar.service.js';
import { calendarFeeds, FeedRepository } from '../calendar/feed.repository.js';
import { FeedService } from '../calendar/feed.service.js';
import { ChannelController } from '../channels/channel.controller.js';
import { ChannelRepository, channels } from '../channels/channel.repository.js';
import { ChannelService } from '../channels/channel.service.js';
import { Destinations } from '../channels/destinations.js';
import { Courier } from '../deliveries/courier.js';
import { deliveries, DeliveryRepository } from '../deliveries/delivery.repository.js';
import { Transport } from '../deliveries/transport.js';
import { DigestService } from '../digests/digest.service.js';
import { CareScheduleModule } from '../schedule/care-schedule.module.js';
import { StatusModule } from '../status/status.module.js';
import { NotificationSweep } from '../sweeps/notification-sweep.js';
import { TasksModule } from '../tasks/tasks.module.js';
import { Departures } from './departures.js';
import { NotificationController } from './notification.controller.js';
import { NotificationRepository, notifications } from './notification.repository.js';
import { NotificationService } from './notification.service.js';
import { TaskAnnouncer } from './task-announcer.js';

/** All ways in which tasks and findings reach people: the app, channels and the calendar. */
@Module({
  imports: [
    PlantsModule,
    SensorsModule,
    CareScheduleModule,
    StatusModule,
    TasksModule,
    StorageModule.declare({
      collections: [notifications, channels, deliveries, openFindings, calendarFeeds],
    }),
  ],
  controllers: [NotificationController, ChannelController, FeedController, CalendarController],
  providers: [
    CalendarService,
    ChannelRepository,
    ChannelService,
    Courier,
    DeliveryRepository,
    Departures,
    Destinations,
    DigestService,
    FeedRepository,
    FeedService,
    FindingNotifier,
    FindingWatch,
    NotificationRepository,
    NotificationService,
    NotificationSweep,
    OpenFindingRepository,
    TaskAnnouncer,
    Transport,
  ],
})
export class NotificationsModule {}
