/** A spread of field orders, scripts, digits, default calendars and inflections. */
export const locales = `
  en-US en-GB en-CA en-AU en-IN en-ZA de de-CH fr fr-CA es es-MX pt-BR pt-PT it nl ca eu ro sv da nb fi et lv lt pl cs
  sk hu sl hr sr bg ru uk el tr ka kk ky mn he ar ar-EG ar-SA fa ur hi bn mr ne ta my th vi id ms fil sw am ja ko zh
  zh-TW zh-HK th-u-nu-thai ja-u-ca-japanese zh-u-nu-hanidec en-u-nu-fullwide
`
  .trim()
  .split(/\s+/);
