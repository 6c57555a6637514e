name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        with:
          # The runner's Chrome redraws the baselines from the commit that last changed them.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 20
          cache: npm
      - name: Use the runner's Chrome, whose sandbox Ubuntu permits
        run: echo "PUPPETEER_EXECUTABLE_PATH=$(command -v google-chrome)" >> "$GITHUB_ENV"
      - name: Install Mesa, the driver with 16-bit precision
        run: sudo apt-get update -qq && sudo apt-get install -y -qq libegl1 libegl-mesa0 libgles2 libgl1-mesa-dri
      - name: Install ffmpeg, which reads the video clips
        run: sudo apt-get install -y -qq --no-install-recommends ffmpeg
      - run: .ci/run
        env:
          # For link previews. With a domain of your own, set the repository variable SITE_URL.
          SITE_URL: ${{ vars.SITE_URL || format('https://{0}.github.io/{1}/', github.repository_owner, github.event.repository.name) }}
      - name: Upload the screenshot report
        if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: reports
          path: reports
          if-no-files-found: ignore
      - name: Upload the site that was tested
        if: github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist/site

  deploy:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
