import {
  BuddhistCalendar,
  IslamicUmalquraCalendar,
  PersianCalendar,
  TaiwanCalendar,
} from '@internationalized/date';
import type { Calendar } from '@internationalized/date';
import { perLocale } from '../lexicon.js';

/** A calendar in daily use beside the Gregorian one, and the years that can only be meant as its own. */
export interface LocalCalendar {
  calendar: Calendar;
  firstYear: number;
  lastYear: number;
  /** Its months are the Gregorian ones, so their names go with its years. */
  sharesMonths: boolean;
  /** People shorten its years to two digits too, so two digits do not tell which calendar is meant. */
  shortensYears: boolean;
}

export const localCalendar = perLocale((locale): LocalCalendar | undefined => {
  const { region } = new Intl.Locale(locale).maximize();
  const { calendar: name } = new Intl.DateTimeFormat(locale).resolvedOptions();
  if (name === 'buddhist') {
    const calendar = new BuddhistCalendar();
    return { calendar, firstYear: 2400, lastYear: 2799, sharesMonths: true, shortensYears: true };
  }
  if (name === 'persian') {
    const calendar = new PersianCalendar();
    return { calendar, firstYear: 1250, lastYear: 1599, sharesMonths: false, shortensYears: true };
  }
  if (name === 'islamic-umalqura' || region === 'SA') {
    const calendar = new IslamicUmalquraCalendar();
    return { calendar, firstYear: 1300, lastYear: 1599, sharesMonths: false, shortensYears: false };
  }
  if (name === 'roc' || region === 'TW') {
    const calendar = new TaiwanCalendar();
    return { calendar, firstYear: 100, lastYear: 199, sharesMonths: true, shortensYears: false };
  }
  return undefined;
});
