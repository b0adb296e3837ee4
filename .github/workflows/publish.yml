name: Publish

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

concurrency: publish

jobs:
  test:
    uses: ./.github/workflows/test.yml

  # Each registry skips a version that it has, so a run that failed halfway can be run again. npm
  # goes first, because JSR never lets a version be taken back.
  publish:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.9.6
      - name: The tag names the version in deno.json
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno publish --dry-run
      # The very package that the consumer tests passed.
      - uses: actions/download-artifact@v8
        with:
          name: npm
          path: npm
      - name: Name the repository, as npm's provenance needs
        run: npm pkg set "repository.type=git" "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
        working-directory: npm
      - name: Publish to npm, unless it has this version
        run: |
          release=$(jq -r '.name + "@" + .version' package.json)
          if [ -n "$(npm view "$release" version 2>/dev/null)" ]; then
            echo "npm already has $release"
          else
            npm publish --access public
          fi
        working-directory: npm
      - name: Publish to JSR, unless it has this version
        run: deno publish
