"""Write the README, build the site without Quarto, or check the built site in a browser."""

import argparse

from readme import write_readme
from site_build import build_site
from site_check import check_in_browser

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["readme", "site", "browse"])
    parser.add_argument("--check", action="store_true", help="only check that the README is current")
    options = parser.parse_args()
    if options.what == "readme":
        write_readme(only_check=options.check)
    elif options.what == "site":
        build_site()
    else:
        check_in_browser()
