import shutil

from grader.course.lti.scores import all_deliveries
from tests.course.test_formats import DATA


def test_a_link_to_moodle_is_as_when_it_was_written(tmp_path, serve):
    served = serve(shutil.copytree(DATA / "format-3", tmp_path / "course"))
    assert "курс № 5 в https://moodle.invalid" in served.lecturer.follow("Moodle").text
    assert "В Moodle: Мария Тестова" in served.lecturer.follow("Кой кой е").text
    [key] = served.lecturer.open("/lti/keys").response.json["keys"]
    assert key["kid"] == "TI8xixNFQyzYPDJNEAOGSQonydvnd__AAZWz_xsDzJs" and "d" not in key
    [delivery] = all_deliveries(served.app.site.opened.store).values()
    assert (delivery.failure.tries, delivery.failure.trouble) == (2, "Moodle does not answer")
