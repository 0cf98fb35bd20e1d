import type { PickerMessages } from '../picker-field.js';

/** The texts of both date pickers. A `{placeholder}` of the English text can be used in its replacement. */
export interface CalendarMessages extends PickerMessages {
  previousMonth: string;
  nextMonth: string;
  chooseYear: string;
  chooseMonth: string;
  clear: string;
  /** These three stand for the fields in the `{pattern}`. */
  dayPlaceholder: string;
  monthPlaceholder: string;
  yearPlaceholder: string;
  unavailable: string;
  incomplete: string;
  shortYear: string;
  noSuchMonth: string;
  noSuchDay: string;
  wrongWeekday: string;
  ambiguous: string;
}

export const calendarMessages: CalendarMessages = {
  open: 'Choose date',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  chooseYear: 'Choose year',
  chooseMonth: 'Choose month',
  cancel: 'Cancel',
  clear: 'Clear',
  dayPlaceholder: 'DD',
  monthPlaceholder: 'MM',
  yearPlaceholder: 'YYYY',
  required: 'Enter a date',
  tooEarly: 'Enter {min} or later',
  tooLate: 'Enter {max} or earlier',
  unavailable: '{date} is not available',
  unreadable: 'Enter a date as {pattern}',
  unknownWord: '“{word}” is not part of a date. Use {pattern}',
  range: 'Enter one date, not a range. Use {pattern}',
  incomplete: 'Enter the day, month and year',
  shortYear: 'Enter the year with four digits',
  noSuchMonth: 'There is no month {month}. Use {pattern}',
  noSuchDay: '{month} has {days} days',
  wrongWeekday: '{date} is a {weekday}',
  ambiguous: 'This could be {first} or {second}',
};
