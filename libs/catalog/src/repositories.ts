import { activities } from './activities/activity.repository.js';
import {
  CompanionRepository,
  compatibleFamilies,
  compatibleSpecies,
  familyPestRisks,
  incompatibleFamilies,
  incompatibleSpecies,
} from './companions/companion.repository.js';
import { CultivarRepository, cultivars } from './cultivars/cultivar.repository.js';
import { families, FamilyRepository, RotationRepository, rotations } from './families/family.repository.js';
import { FertilizerRepository, fertilizers } from './fertilizers/fertilizer.repository.js';
import { harvestIndicators } from './harvest-indicators/harvest-indicator.repository.js';
import {
  contraindications,
  DiseaseRepository,
  diseases,
  PestRepository,
  pests,
  TreatmentRepository,
  treatments,
} from './ipm/ipm.repository.js';
import { LifecycleRepository, lifecycles } from './lifecycles/lifecycle.repository.js';
import { locationTypes } from './location-types/location-type.repository.js';
import {
  NutrientPlanRepository,
  nutrientPlans,
  planEntries,
  PlanEntryRepository,
} from './nutrient-plans/nutrient-plan.repository.js';
import { GrowthPhaseRepository, growthPhases } from './phases/phase.repository.js';
import {
  NutrientProfileRepository,
  nutrientProfiles,
  RequirementProfileRepository,
  requirementProfiles,
} from './profiles/profile.repository.js';
import { species, SpeciesRepository } from './species/species.repository.js';
import { StarterKitRepository, starterKits } from './starter-kits/starter-kit.repository.js';
import { SubstrateLimitRepository, substrateLimits } from './substrates/substrate-limit.repository.js';
import {
  TaskTemplateRepository,
  taskTemplates,
  WorkflowPhaseRepository,
  workflowPhases,
  WorkflowRepository,
  workflows,
} from './workflows/workflow.repository.js';

export const COLLECTIONS = [
  activities,
  compatibleSpecies,
  incompatibleSpecies,
  compatibleFamilies,
  incompatibleFamilies,
  familyPestRisks,
  cultivars,
  families,
  rotations,
  fertilizers,
  harvestIndicators,
  pests,
  diseases,
  treatments,
  contraindications,
  lifecycles,
  locationTypes,
  nutrientPlans,
  planEntries,
  growthPhases,
  requirementProfiles,
  nutrientProfiles,
  species,
  starterKits,
  substrateLimits,
  workflows,
  workflowPhases,
  taskTemplates,
];

export const REPOSITORIES = [
  CompanionRepository,
  CultivarRepository,
  FamilyRepository,
  RotationRepository,
  FertilizerRepository,
  PestRepository,
  DiseaseRepository,
  TreatmentRepository,
  LifecycleRepository,
  NutrientPlanRepository,
  PlanEntryRepository,
  GrowthPhaseRepository,
  RequirementProfileRepository,
  NutrientProfileRepository,
  SpeciesRepository,
  StarterKitRepository,
  SubstrateLimitRepository,
  WorkflowRepository,
  WorkflowPhaseRepository,
  TaskTemplateRepository,
];
