import re

import pytest
from fastapi.openapi.models import OpenAPI

from thymos.console.api.routes import HttpApi
from thymos.console.web.access import Access

jsonschema = pytest.importorskip("jsonschema")


def fits(value, schema, document):
    return jsonschema.Draft202012Validator(schema | {"components": document["components"]}).is_valid(value)


def test_the_document_is_openapi_and_has_every_route(start):
    robot = start(runs=False)
    document = robot.get("/api/openapi.json")
    assert OpenAPI.model_validate(document).openapi == "3.1.0"
    schemas = document["components"]["schemas"]
    for schema in schemas.values():
        jsonschema.Draft202012Validator.check_schema(schema)
    assert set(re.findall(r"#/components/schemas/([^']+)", str(document))) <= set(schemas)
    routes = HttpApi(robot.life, Access("127.0.0.1")).routes
    served = {(route.path_format, method.lower()) for route in routes for method in route.endpoint.handlers}
    described = {(path, key) for path, keys in document["paths"].items() for key in keys if key != "parameters"}
    assert described == {(path, method) for path, method in served if path != "/mcp"}


def test_what_is_answered_is_what_is_described(start):
    robot = start()
    document = robot.get("/api/openapi.json")
    robot.send({"do": "report", "id": "A lamp is out."}, {"do": "wait", "seconds": 80000}, id="a")
    robot.until(lambda: robot.task("a")["steps_done"])
    for method, path, body in (
        ("POST", "/api/tasks", {"say": "come here", "due": "2027-04-01T10:00"}),
        ("POST", "/api/tasks", {}),
        ("GET", "/api/tasks", None),
        ("GET", "/api/state", None),
        ("GET", "/api/actions", None),
        ("DELETE", "/api/tasks/{id}", None),
    ):
        answer = robot.call(method, path.format(id="a"), body)
        described = document["paths"][path][method.lower()]["responses"][str(answer.status)]
        assert fits(answer.body, described["content"]["application/json"]["schema"], document)
    assert list(robot.task("a")) == document["components"]["schemas"]["Task"]["required"]
    assert list(robot.get("/api/state")) == document["components"]["schemas"]["State"]["required"]


def test_the_schema_of_a_task_agrees_with_the_robot(start):
    robot = start(runs=False)
    document = robot.get("/api/openapi.json")
    for order, is_good in (
        ({"steps": [{"do": "deliver", "to": "hall", "count": 2}, {"do": "come"}], "priority": 3}, True),
        ({"say": "go to the hall"}, True),
        ({"steps": [{"do": "deliver", "to": "hall", "count": 0}]}, False),
        ({"steps": [{"do": "deliver"}]}, False),
        ({"steps": [{"do": "come", "to": "hall"}]}, False),
        ({"steps": [{"do": "come"}], "say": "come here"}, False),
        ({"steps": []}, False),
    ):
        assert fits(order, {"$ref": "#/components/schemas/TaskOrder"}, document) == is_good
        assert robot.call("POST", "/api/tasks", order).status == (201 if is_good else 422)
