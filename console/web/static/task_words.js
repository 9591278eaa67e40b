// A task's times and repeats, in words.

export const REPEATS = {
  "FREQ=HOURLY": "every hour",
  "FREQ=DAILY": "every day",
  "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR": "on weekdays",
  "FREQ=WEEKLY": "every week",
};

/** The moment is the robot's local time in ISO 8601. The browser's own time zone has no part in it. */
export function formatMoment(moment, today) {
  const [day, time] = [moment.slice(0, 10), moment.slice(11, 16)];
  const daysAhead = Math.round((Date.parse(day) - Date.parse(today)) / 86_400_000);
  return `${{ "-1": "yesterday", 0: "today", 1: "tomorrow" }[daysAhead] ?? day} ${time}`;
}

export const formatCount = (count) => count.toLocaleString("en");
