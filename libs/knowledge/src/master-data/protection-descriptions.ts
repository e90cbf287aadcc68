import type { Harm, SpeciesInput, TreatmentRecord } from '#catalog';
import type { Description, RecordText } from './record-text.js';

const HOSTS_NAMED = 12;

const harmName = ({ common_name, common_name_de }: Harm, text: RecordText) =>
  text.say(common_name, common_name_de) || common_name;
const treatmentName = ({ name, name_de }: TreatmentRecord, text: RecordText) => text.say(name, name_de) || name;

interface HarmRecords {
  kind: 'pest' | 'disease';
  harm: Harm;
  hosts: SpeciesInput[];
  treatments: TreatmentRecord[];
}

export function describeHarm({ kind, harm, hosts, treatments }: HarmRecords, text: RecordText): Description {
  const name = harmName(harm, text);
  const what = kind === 'pest' ? text.say('a pest', 'ein Schädling') : text.say('a disease', 'eine Krankheit');
  return {
    subject: harm.scientific_name,
    kind,
    title: `${name} (${harm.scientific_name})`,
    lines: [
      `${name} ${text.say('is', 'ist')} ${what}.`,
      text.fact('Symptoms', 'Symptome', text.say(harm.symptoms, harm.symptoms_de) ?? harm.symptoms),
      text.fact('Description', 'Beschreibung', harm.description),
      text.fact('Thrives at', 'Am aktivsten bei', text.amount([harm.optimal_temp_min, harm.optimal_temp_max], '°C')),
      text.fact(
        'Often found on',
        'Häufig an',
        hosts
          .slice(0, HOSTS_NAMED)
          .map((host) => text.shortName(host))
          .join(', '),
      ),
      text.fact('Treatments', 'Behandlung', treatments.map((treatment) => treatmentName(treatment, text)).join(', ')),
    ],
  };
}

export function describeTreatment(treatment: TreatmentRecord, targets: Harm[], text: RecordText): Description {
  const { safety_interval_days: days, description, description_de } = treatment;
  const unknown = text.say('unknown, so follow the label', 'unbekannt, es gilt das Etikett');
  return {
    subject: treatment.name,
    kind: 'treatment',
    title: `${treatmentName(treatment, text)}: ${text.say('treatment', 'Behandlung')}`,
    lines: [
      text.say(description, description_de) ?? description,
      text.fact('Active ingredient', 'Wirkstoff', treatment.active_ingredient),
      text.fact('Used against', 'Wirkt gegen', targets.map((harm) => harmName(harm, text)).join(', ')),
      text.fact(
        'Waiting period before harvest',
        'Wartezeit bis zur Ernte',
        days === null ? unknown : text.amount([days], text.say('days', 'Tage')),
      ),
      text.fact('Protective equipment', 'Schutzausrüstung', text.codes(treatment.protective_equipment)),
    ],
  };
}
