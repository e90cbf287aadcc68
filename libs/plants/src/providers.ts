import { DiaryRepository } from './diary/diary.repository.js';
import { DiaryService } from './diary/diary.service.js';
import { DosingService } from './dosing/dosing.service.js';
import { PlanAssignmentService } from './dosing/plan-assignment.service.js';
import { RunScheduleService } from './dosing/run-schedule.service.js';
import { TankPlanService } from './dosing/tank-plan.service.js';
import { FeedingEventRepository } from './feeding/feeding.repository.js';
import { FeedingEventService } from './feeding/feeding.service.js';
import { Supplies } from './feeding/supplies.js';
import { HarvestBatchRepository } from './harvest/harvest.repository.js';
import { HarvestService } from './harvest/harvest.service.js';
import { ActivePests } from './inspections/active-pests.js';
import { InspectionService } from './inspections/inspection.service.js';
import { LocationTreeService } from './locations/location-tree.service.js';
import { LocationRepository } from './locations/location.repository.js';
import { LocationService } from './locations/location.service.js';
import { FirstPhase } from './phases/first-phase.js';
import { PhaseHistoryRepository } from './phases/phase-history.repository.js';
import { PhaseHistoryService } from './phases/phase-history.service.js';
import { PhaseService } from './phases/phase.service.js';
import { PhotoFileRepository } from './photos/photo-file.repository.js';
import { PhotoRepository } from './photos/photo.repository.js';
import { PhotoService } from './photos/photo.service.js';
import { PlantHooks } from './plant-hooks.js';
import { Companions } from './planting/companions.js';
import { PlantingService } from './planting/planting.service.js';
import { SlotSurvey } from './planting/slot-survey.js';
import { NameRefresh } from './plants/name-refresh.js';
import { PlantPlace } from './plants/plant-place.js';
import { PlantRepository } from './plants/plant.repository.js';
import { PlantService } from './plants/plant.service.js';
import { Relocation } from './plants/relocation.js';
import { RunEntryService } from './runs/run-entry.service.js';
import { RunMemberService } from './runs/run-member.service.js';
import { RunProgressService } from './runs/run-progress.service.js';
import { RunStartService } from './runs/run-start.service.js';
import { RunRepository } from './runs/run.repository.js';
import { RunService } from './runs/run.service.js';
import { TimelineService } from './runs/timeline.service.js';
import { SiteRepository } from './sites/site.repository.js';
import { SiteService } from './sites/site.service.js';
import { SlotService } from './slots/slot.service.js';
import { TankFillRepository } from './tanks/tank-fill.repository.js';
import { TankFillService } from './tanks/tank-fill.service.js';
import { TankRepository } from './tanks/tank.repository.js';
import { TankService } from './tanks/tank.service.js';
import { TreatmentApplicationRepository } from './treatments/application.repository.js';
import { TreatmentApplicationService } from './treatments/application.service.js';
import { WaitingPeriods } from './treatments/waiting-periods.js';
import { WateringLogRepository } from './watering/watering.repository.js';
import { WateringLogService } from './watering/watering.service.js';

export const PROVIDERS = [
  DiaryRepository,
  DiaryService,
  DosingService,
  PlanAssignmentService,
  TankPlanService,
  RunScheduleService,
  FeedingEventRepository,
  FeedingEventService,
  Supplies,
  HarvestBatchRepository,
  HarvestService,
  ActivePests,
  InspectionService,
  LocationTreeService,
  LocationRepository,
  LocationService,
  FirstPhase,
  PhaseHistoryRepository,
  PhaseHistoryService,
  PhaseService,
  PhotoFileRepository,
  PhotoRepository,
  PhotoService,
  PlantHooks,
  Companions,
  PlantingService,
  SlotSurvey,
  NameRefresh,
  PlantPlace,
  PlantRepository,
  PlantService,
  Relocation,
  RunEntryService,
  RunMemberService,
  RunProgressService,
  RunStartService,
  RunRepository,
  RunService,
  TimelineService,
  SiteRepository,
  SiteService,
  SlotService,
  TankFillRepository,
  TankFillService,
  TankRepository,
  TankService,
  TreatmentApplicationRepository,
  TreatmentApplicationService,
  WaitingPeriods,
  WateringLogRepository,
  WateringLogService,
];
