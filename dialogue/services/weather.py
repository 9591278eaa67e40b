"""Open-Meteo's geocoding and forecast."""

from typing import Any, NamedTuple

from ...configs.schemas.talk import Weather
from .http_client import get_json, parsing_answer

DAYS = 16  # that the service forecasts
MOST_TOWNS = 100  # that the geocoder gives
_SKIES = {  # by the last of the WMO codes that each covers
    0: "a clear sky", 1: "a mainly clear sky", 2: "some cloud", 3: "an overcast sky", 48: "fog", 55: "drizzle",
    57: "freezing drizzle", 63: "rain", 65: "heavy rain", 67: "freezing rain", 77: "snow", 82: "showers",
    86: "snow showers", 99: "thunderstorms",
}  # fmt: skip


class Forecast(NamedTuple):
    """The weather for one place and day, all in words.

    `degrees` is now, and `sky` is too if the day is today. `rain` is a clause to end a sentence with, or empty.
    """

    place: str
    degrees: str
    sky: str
    low: str
    high: str
    rain: str


def forecast(settings: Weather, place: str, day: int, timeout: float) -> Forecast | None:
    """None if there is no such place. A place may be given as "Paris, Texas"."""
    with parsing_answer():
        if (town := _town_called(settings, place, timeout)) is None:
            return None
        query = {key: town[key] for key in ("latitude", "longitude")} | {
            "current": "temperature_2m,weather_code",
            "daily": "weather_code,temperature_2m_min,temperature_2m_max,precipitation_probability_max",
            "temperature_unit": settings.units,
            "timezone": "auto",
            "forecast_days": day + 1,
        }
        answer = get_json(settings.url, query, timeout=timeout)
        now = answer["current"]
        then = {key: values[day] for key, values in answer["daily"].items()}
        code = (then if day else now)["weather_code"]
        chance = then.get("precipitation_probability_max")
        return Forecast(
            str(town["name"])[:80],
            f"{round(now['temperature_2m'])} degrees",
            [sky for last, sky in _SKIES.items() if code <= last][0],  # noqa: RUF015
            f"{round(then['temperature_2m_min'])}",
            f"{round(then['temperature_2m_max'])} degrees",
            "" if chance is None else f", and the chance of rain or snow is {round(chance)}%",
        )


def _town_called(settings: Weather, place: str, timeout: float) -> dict[str, Any] | None:
    """Speech has no commas, so the last words of a name that is not found are tried as its region."""
    words = place.split()
    splits = () if "," in place else range(len(words) - 1, max(0, len(words) - 3), -1)
    for name in (place, *(f"{' '.join(words[:at])}, {' '.join(words[at:])}" for at in splits)):
        # Some versions of the geocoder keep the first `count` towns, and only then filter them by the region.
        count = MOST_TOWNS if "," in name else 1
        if towns := get_json(settings.places_url, {"name": name, "count": count}, timeout=timeout).get("results"):
            return towns[0]
    return None
