import type { Chunk } from '#knowledge';
import type { Decision } from '../decide/decide.js';
import { TOPICS } from '../decide/safety-passages.js';
import type { Gathered } from '../gather/gatherer.js';
import { type Guarded, isAboutOtherThing } from '../guard/guard.js';
import type { Intent } from '../understand/intent.js';
import { FindingWording } from './findings.js';
import { Phrasing, type Statement, tidy } from './phrasing.js';
import { ownBeforeGeneral, quoted } from './quotes.js';
import type { Paragraph } from './render.js';
import { SafetyWording } from './safety.js';

/** An answer before its sources are numbered. A language model may rewrite `body`, but never what stands around it. */
export interface Draft {
  before: Paragraph[];
  body: Paragraph[];
  after: Paragraph[];
  /** What the plant's own records show, which is also in `body`. */
  observed: Statement[];
  /** The draft that only points to these passages, for when a language model finds that they do not answer. */
  pointingTo(related: Chunk[]): Draft;
}

/** The fifth stage: the answer without a language model. */
export function compose(intent: Intent, guarded: Guarded, gathered: Gathered, decision: Decision): Draft {
  const words = new Phrasing(intent.language);
  const { lookup, observed: plants } = gathered;
  const safety = new SafetyWording(guarded, words, lookup, decision.lookAlikes);
  const remark = (id: string, values = {}): Paragraph => ({ statements: [words.state(id, values)] });
  const quotes = decision.passages.map((passage) => quoted(passage, intent, gathered.names));
  const [first] = decision.passages;
  const isOwn = first?.source_type === 'custom_guide';
  const passages = isOwn && quotes[1] ? ownBeforeGeneral(first, quotes[1], intent) : quotes;
  const titles = decision.related.map(({ title }) => words.say('quoted', { text: tidy(title, 120) }));
  const reading = titles.length > 0 ? [remark('related.reading', { titles: words.list(titles) })] : [];
  const findings = guarded.concern === 'emergency' ? [] : new FindingWording(words, lookup).bearingOn(intent, plants);
  const draft = (body: Paragraph[], observed: Statement[] = []): Draft => {
    const warnings = guarded.concern && guarded.concern !== 'mixing' ? [] : [safety.warnings()];
    const isFirst = guarded.warnsFirst;
    const pointingTo = (related: Chunk[]) =>
      compose(intent, guarded, gathered, { ...decision, basis: 'nothing', passages: [], related });
    return { before: isFirst ? warnings : [], body, after: isFirst ? [] : warnings, observed, pointingTo };
  };
  const strangers = intent.subjects
    .filter(({ match }) => match === 'unknown')
    .map(({ name }) => words.say('quoted', { text: tidy(name) }));

  switch (decision.basis) {
    case 'emergency': {
      const call = { ...safety.callForHelp(intent.cues), source: decision.passages[0] ?? null };
      const firstAid = passages.length > 0 ? passages : [remark('call.first_aid')];
      // Rinsing an eye and getting into fresh air cannot wait for the reading.
      const { skin_or_eye, fumes } = intent.cues;
      const told = skin_or_eye || fumes ? [...firstAid, ...safety.verdicts()] : [...safety.verdicts(), ...firstAid];
      return draft([{ statements: [call], isVital: true }, ...told, { statements: safety.lookAlikes() }]);
    }
    case 'mixing':
      return draft(passages.length > 0 ? passages : [remark('mixing')]);
    case 'verdicts': {
      const isAboutThing = isAboutOtherThing(intent, guarded.concern) || intent.specifics.length > 0;
      const verdicts =
        guarded.plants.length > 0
          ? safety.verdicts()
          : [
              remark(
                intent.cues.product ? 'verdict.product' : isAboutThing ? 'verdict.nothing_named' : 'verdict.which',
              ),
            ];
      const waiting = { statements: intent.cues.harvesting ? findings : [] };
      if (first?.metadata.topic === TOPICS.unsafeCrops) return draft([...passages, ...verdicts, waiting]);
      return draft([
        ...verdicts,
        { statements: safety.lookAlikes() },
        waiting,
        safety.caution(),
        ...passages,
        ...(decision.outcome === 'related' ? reading : []),
      ]);
    }
    case 'records':
      return draft([{ statements: gathered.records, isVital: true, isList: gathered.records.length > 2 }, ...passages]);
    case 'facts':
    case 'passages': {
      const stated = decision.basis === 'facts' ? gathered.facts : [];
      const general = strangers.length > 0 ? [remark('general_only', { names: words.list(strangers) })] : [];

      const told =
        isOwn || (intent.type === 'diagnosis' && stated.length === 0)
          ? [...passages, { statements: findings }]
          : [{ statements: [...stated, ...findings] }, ...passages];
      return draft([...general, ...told], findings);
    }
    case 'nothing': {
      const care = { statements: gathered.basicCare, isVital: true };
      const lack =
        strangers.length > 0 ? remark('related.unknown_plant', { names: words.list(strangers) }) : remark('related');
      const opening = intent.kind === 'vague' ? remark('related.vague') : lack;
      return draft([opening, { statements: findings, isVital: true }, ...reading, care], findings);
    }
    case 'off_topic':
      return draft([remark('declined'), ...(intent.cues.victims.length > 0 ? [remark('declined.health')] : [])]);
  }
}
