import { Module } from '@nestjs/common';
import { PlantsModule } from '#plants';
import { StorageModule } from '#storage';
import { ChartSources } from './charts/chart-sources.js';
import { ChartService } from './charts/chart.service.js';
import { PointReader } from './charts/point-reader.js';
import { ConditionsService } from './conditions/conditions.service.js';
import { ImportService } from './import/import.service.js';
import { IngestService } from './ingest/ingest.service.js';
import { RoutingService } from './ingest/routing.service.js';
import { ObservationController } from './observation.controller.js';
import { ReadingCleanup } from './readings/reading-cleanup.js';
import { ReadingEvents } from './readings/reading-events.js';
import { ReadingWriter } from './readings/reading-writer.js';
import { ReadingRepository } from './readings/reading.repository.js';
import { readingTable, seriesTable, SUMMARY_TABLES } from './readings/reading.tables.js';
import { SensorReadingController } from './sensor-readings/sensor-reading.controller.js';
import { SensorReadingService } from './sensor-readings/sensor-reading.service.js';
import { SENSOR_CONTROLLERS } from './sensors/sensor.controller.js';
import { SensorRepository, sensors } from './sensors/sensor.repository.js';
import { SensorService } from './sensors/sensor.service.js';
import { SourceService } from './sources/source.service.js';
import { SurroundingsService } from './sources/surroundings.service.js';

@Module({
  imports: [
    PlantsModule,
    StorageModule.declare({
      collections: [sensors],
      tables: [seriesTable, readingTable, ...Object.values(SUMMARY_TABLES)],
    }),
  ],
  controllers: [ObservationController, SensorReadingController, ...SENSOR_CONTROLLERS],
  providers: [
    ChartService,
    ChartSources,
    ConditionsService,
    ImportService,
    IngestService,
    PointReader,
    ReadingCleanup,
    ReadingEvents,
    ReadingRepository,
    ReadingWriter,
    RoutingService,
    SensorReadingService,
    SensorRepository,
    SensorService,
    SourceService,
    SurroundingsService,
  ],
  exports: [ConditionsService, ReadingEvents, SourceService],
})
export class SensorsModule {}
