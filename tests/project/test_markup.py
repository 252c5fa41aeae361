import pytest

from bunkei.project.markup import parse_xml, plain_text


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ('<x equiv-text="{{ name }}"/>', "Hello {{ name }}!"),
        ('<ph equiv="%1$s"/>', "Hello %1$s!"),
        ('<x equiv-text="&lt;b&gt;"/>', "Hello !"),
    ],
)
def test_a_code_that_stands_for_a_placeholder_is_kept(code, expected):
    assert plain_text(parse_xml(f"<source>Hello {code}!</source>")) == expected
