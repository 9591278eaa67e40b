"""Open-Meteo's geocoding and forecast."""

from typing import NamedTuple

from ...configs.schemas.talk import Weather
from .http_client import get_json, parsing_answer

DAYS = 16  # that the service forecasts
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
        towns = get_json(settings.places_url, {"name": place, "count": 1}, timeout=timeout).get("results")
        if not towns:
            return None
        query = {key: towns[0][key] for key in ("latitude", "longitude")} | {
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
            str(towns[0]["name"])[:80],
            f"{round(now['temperature_2m'])} degrees",
            [sky for last, sky in _SKIES.items() if code <= last][0],  # noqa: RUF015
            f"{round(then['temperature_2m_min'])}",
            f"{round(then['temperature_2m_max'])} degrees",
            "" if chance is None else f", and the chance of rain or snow is {round(chance)}%",
        )
