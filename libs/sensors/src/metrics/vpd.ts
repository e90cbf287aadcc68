import { HOUR_MS } from '../time/zone-clock.js';

export interface Sample {
  /** Epoch milliseconds. */
  time: number;
  value: number;
}

/** A temperature and a humidity further apart than this do not describe the same air. */
export const LONGEST_VPD_GAP_MS = 3 * HOUR_MS;

/** The air's vapour pressure deficit in kPa, by the Tetens equation. */
function airVpd(celsius: number, humidityPercent: number): number {
  const saturation = 0.61078 * Math.exp((17.27 * celsius) / (celsius + 237.3));
  return Math.round(saturation * (100 - humidityPercent)) / 100;
}

/** The VPD at the later of the two times. */
export function vpdOf(temperature: Sample | undefined, humidity: Sample | undefined): Sample | undefined {
  if (!temperature || !humidity || Math.abs(temperature.time - humidity.time) > LONGEST_VPD_GAP_MS) return undefined;
  return { time: Math.max(temperature.time, humidity.time), value: airVpd(temperature.value, humidity.value) };
}

/** The VPD at every time at which either series has a value. Both must be in order of time. */
export function vpdSeries(temperatures: readonly Sample[], humidities: readonly Sample[]): Sample[] {
  const samples: Sample[] = [];
  let [nextTemperature, nextHumidity] = [0, 0];
  while (nextTemperature < temperatures.length || nextHumidity < humidities.length) {
    const time = Math.min(temperatures[nextTemperature]?.time ?? Infinity, humidities[nextHumidity]?.time ?? Infinity);
    while (temperatures[nextTemperature]?.time === time) nextTemperature++;
    while (humidities[nextHumidity]?.time === time) nextHumidity++;
    const sample = vpdOf(temperatures[nextTemperature - 1], humidities[nextHumidity - 1]);
    if (sample) samples.push(sample);
  }
  return samples;
}
