import pytest

from thymos.configs.schemas.talk import Talk
from thymos.core.pretrained import Unavailable
from thymos.dialogue.services import news, weather, wikipedia

TOWNS = [
    {"name": "Paris", "latitude": 48.9, "longitude": 2.3, "admin1": "Ile-de-France", "country": "France"},
    {"name": "Paris", "latitude": 33.7, "longitude": -95.6, "admin1": "Texas", "country": "United States"},
]
FORECAST = {
    "current": {"temperature_2m": 11.6, "weather_code": 3},
    "daily": {
        "time": ["2030-01-01", "2030-01-02"],
        "weather_code": [61, 73],
        "temperature_2m_min": [4.2, -2.6],
        "temperature_2m_max": [13.0, 1.4],
        "precipitation_probability_max": [None, 80],
    },
}
RSS = b"<rss version='2.0'><channel><item><title>Fish &amp;amp; &lt;b&gt;chips&lt;/b&gt;</title></item></channel></rss>"
ATOM = b"<feed xmlns='http://www.w3.org/2005/Atom'><entry><title>One</title></entry><entry><title>Two.</title></entry></feed>"


def geocode(asked):
    """As Open-Meteo's geocoder has done: the first `count` towns of that name, and of those the ones in the region."""
    name, _, region = (part.strip().casefold() for part in asked.query["name"].partition(","))
    towns = [town for town in TOWNS if town["name"].casefold() == name][: int(asked.query["count"])]
    towns = [town for town in towns if region in ("", town["admin1"].casefold(), town["country"].casefold())]
    return {"results": towns} if towns else {"generationtime_ms": 0.1}


@pytest.fixture
def talk(service):
    url = service.url
    return Talk.read(
        {
            "weather": {"place": "Paris", "url": f"{url}/forecast", "places_url": f"{url}/search"},
            "wikipedia": {"contact": "me@example.org", "url": f"{url}/api.php"},
            "news": [f"{url}/rss", f"{url}/atom"],
            "timeout": 0.5,
        }
    )


def test_the_forecast_is_for_the_town_and_day_that_were_named(service, talk):
    service.routes = {"/search": geocode, "/forecast": FORECAST}
    assert weather.forecast(talk.weather, "Paris", 0, 5) == (
        "Paris",
        "12 degrees",
        "an overcast sky",
        "4",
        "13 degrees",
        "",
    )
    tomorrow = weather.forecast(talk.weather, "Paris, texas", 1, 5)
    assert (tomorrow.sky, tomorrow.low) == ("snow", "-3") and "80%" in tomorrow.rain
    assert service.asked[-1].query.items() >= {"latitude": "33.7", "forecast_days": "2", "timezone": "auto"}.items()
    service.routes["/search"] = {"generationtime_ms": 0.1}
    assert weather.forecast(talk.weather, "a&count=1", 0, 5) is None and service.asked[-1].query["name"] == "a&count=1"


@pytest.mark.parametrize(
    ("place", "latitude"),
    [("Paris", "48.9"), ("Paris, Texas", "33.7"), ("paris texas", "33.7"), ("Paris United States", "33.7")],
)
def test_a_region_picks_the_smaller_of_two_towns_with_one_name(service, talk, place, latitude):
    service.routes = {"/search": geocode, "/forecast": FORECAST}
    assert weather.forecast(talk.weather, place, 0, 5) and service.asked[-1].query["latitude"] == latitude
    assert weather.forecast(talk.weather, "Paris, Peru", 0, 5) is None


def test_only_a_title_that_is_html_loses_its_tags(service, talk):
    items = ["Rents &lt; wages, and prices &gt; both", "Why x&lt;y and y&gt;z", "It&amp;#8217;s free"]
    entries = {
        "text": "The &lt;b&gt; tag",
        "html": "1 &amp;lt; &lt;b&gt;2&lt;/b&gt; &amp;gt; 0",
        "xhtml": "<div xmlns='http://www.w3.org/1999/xhtml'>3 &lt; <b>4</b></div>",
    }
    rss = "".join(f"<item><title>{title}</title></item>" for title in items)
    atom = "".join(f"<entry><title type='{kind}'>{title}</title></entry>" for kind, title in entries.items())
    service.routes = {
        "/rss": f"<rss version='2.0'><channel>{rss}</channel></rss>".encode(),
        "/atom": f"<feed xmlns='http://www.w3.org/2005/Atom'>{atom}</feed>".encode(),
    }
    titles = news.headlines(talk.news, 5)
    assert titles[::2] == ["Rents < wages, and prices > both", "Why x<y and y>z", "It\u2019s free"]
    assert titles[1::2] == ["The <b> tag", "1 < 2 > 0", "3 < 4"]


def test_a_look_up_takes_the_best_article_that_is_not_a_list_of_meanings(service, talk):
    pages = [
        {"index": 3, "title": "Third", "extract": "No."},
        {"index": 2, "title": "Mercury (planet)", "extract": "Mercury (a (b)) is a planet."},
        {"index": 1, "title": "Mercury", "extract": "It may be:", "pageprops": {"disambiguation": ""}},
    ]
    service.routes["/api.php"] = {"query": {"pages": pages, "search": [{"title": "Venus"}]}}
    assert wikipedia.look_up(talk.wikipedia, 'insource:/x/ "mercury"', 5) == (
        "Mercury (planet)",
        "Mercury is a planet.",
    )
    assert service.asked[0].query["gsrsearch"] == "insource x mercury"
    assert "me@example.org" in service.asked[0].headers["User-Agent"]
    assert (
        wikipedia.related(talk.wikipedia, "Mars", 5) == ["Venus"]
        and service.asked[1].query["srsearch"] == "morelike:Mars"
    )
    service.routes["/api.php"] = {"batchcomplete": True}
    assert wikipedia.look_up(talk.wikipedia, "zzz", 5) is None and wikipedia.related(talk.wikipedia, "zzz", 5) == []
    service.routes["/api.php"] = {"error": {"code": "ratelimited"}}
    with pytest.raises(Unavailable, match="ratelimited"):
        wikipedia.look_up(talk.wikipedia, "x", 5)


def test_headlines_are_plain_text_from_each_feed_that_answers(service, talk):
    service.routes = {"/rss": RSS, "/atom": ATOM}
    assert news.headlines(talk.news, 5) == ["Fish & chips", "One", "Two"]
    service.routes = {"/rss": 500, "/atom": b"<rss version='2.0'><channel/></rss>"}
    assert news.headlines(talk.news, 5) == []


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        (503, "error 503"),
        (b"", "no sense|not a feed"),
        (b"[1]", "no sense|not a feed"),
        (b" " * 4_000_000, "too long"),
        ("hang", "took too long"),
    ],
    ids=["error", "empty", "misshapen", "huge", "silent"],
)
def test_each_client_says_why_it_has_no_answer(service, talk, answer, cause):
    paths = ("/search", "/api.php", "/rss", "/atom")
    service.routes, timeout = (
        dict.fromkeys(paths, service.hang if answer == "hang" else answer),
        0.2 if answer == "hang" else 20,
    )
    for ask in (
        lambda: weather.forecast(talk.weather, "Paris", 0, timeout),
        lambda: wikipedia.look_up(talk.wikipedia, "x", timeout),
        lambda: news.headlines(talk.news, timeout),
    ):
        with pytest.raises(Unavailable, match=cause):
            ask()
