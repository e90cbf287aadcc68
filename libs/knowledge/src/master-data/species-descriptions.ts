import type { CultivarInput, SpeciesInput } from '#catalog';
import type { Doc } from '#storage';
import { phaseLines, phaseName, type PhaseRecords } from './phase-lines.js';
import type { Description, RecordText } from './record-text.js';
import { careLines, cultivarLine, toxicityLines } from './species-lines.js';

export interface Neighbour {
  species: SpeciesInput;
  reason: string;
  reason_de: string;
}

export interface SpeciesRecords {
  species: Doc<SpeciesInput>;
  family: string | null;
  phases: PhaseRecords[];
  cultivars: CultivarInput[];
  good: Neighbour[];
  bad: Neighbour[];
}

/** A species gives several short passages, so that each answers one kind of question. */
export function describeSpecies(
  { species, family, phases, cultivars, good, bad }: SpeciesRecords,
  text: RecordText,
): Description[] {
  const { scientific_name: subject } = species;
  const [commonName] = text.commonNames(species);
  const about = (
    kind: Description['kind'],
    aspect: string,
    lines: Description['lines'],
    metadata = {},
  ): Description => ({
    subject,
    kind,
    title: `${commonName ? `${commonName} (${subject})` : subject}: ${aspect}`,
    lines,
    metadata: { species: subject, species_key: species.key, ...metadata },
  });
  const names = (neighbours: Neighbour[]) =>
    neighbours.map((neighbour) => text.shortName(neighbour.species)).join(', ');
  return [
    about('species', text.say('care', 'Pflege'), careLines(species, family, text), {
      names: [...text.commonNames(species), ...species.synonyms],
    }),
    about(
      'toxicity',
      text.say('toxicity for pets and children', 'Giftigkeit für Haustiere und Kinder'),
      toxicityLines(species, text),
    ),
    about('companions', text.say('companion planting', 'Mischkultur'), [
      text.fact('Good neighbours', 'Gute Nachbarn', names(good)),
      text.fact('Bad neighbours', 'Schlechte Nachbarn', names(bad)),
      ...bad.map((neighbour) =>
        text.fact(names([neighbour]), names([neighbour]), text.say(neighbour.reason, neighbour.reason_de)),
      ),
    ]),
    about(
      'cultivars',
      text.say('cultivars', 'Sorten'),
      cultivars.map((cultivar) => cultivarLine(cultivar, text)),
    ),
    ...phases.map((records) => ({
      ...about(
        'phase',
        `${phaseName(records.phase, text)}, ${text.say('targets', 'Zielwerte')}`,
        phaseLines(records, text),
        {
          applicable_phases: [records.phase.name],
        },
      ),
      subject: `${subject}/${records.phase.name}`,
    })),
  ];
}
