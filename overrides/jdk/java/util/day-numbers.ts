// Days since 1970-01-01 in the Gregorian and Julian calendars. Years are astronomical and months start at 0.

export const DAY = 86_400_000;

/** A month or day out of range carries over. */
export function dayNumber(year: number, month: number, day: number, julian?: boolean): number {
  // Years start in March here, so that the leap day comes last.
  const months = year * 12 + month - 2;
  const years = Math.floor(months / 12);
  const centuries = julian ? -2 : Math.floor(years / 400) - Math.floor(years / 100);
  return Math.floor(years * 365.25) + centuries + Math.floor((months - years * 12) * 30.6 + 0.5) + day - 719_469;
}

export function dateOfDay(days: number, julian?: boolean): [year: number, month: number, day: number] {
  let months = Math.floor(days / (julian ? 30.4375 : 30.436875)) + 1970 * 12 + 1;
  while (dayNumber(0, months, 1, julian) > days) months--;
  const year = Math.floor(months / 12);
  return [year, months - year * 12, days - dayNumber(0, months, 0, julian)];
}

/** From 1 for Sunday to 7 for Saturday. */
export function weekdayOfDay(days: number): number {
  return (((days % 7) + 11) % 7) + 1;
}

export function millisOfTime(hours: number, minutes: number, seconds: number): number {
  return ((hours * 60 + minutes) * 60 + seconds) * 1000;
}

/** The instant of a wall-clock time, as Java picks it: the later one in an overlap, and past the end of a gap. */
export function instantOfWallTime(wall: number, offsetAt: (millis: number) => number): number {
  return wall - offsetAt(wall - offsetAt(wall + DAY));
}
