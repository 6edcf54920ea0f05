version: 2

updates:
  # An update of a bundled package fails CI until someone commits the result of `npm run bundle`.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # ts-jest and typescript-eslint each support only some versions.
      - dependency-name: typescript
        update-types: [version-update:semver-major, version-update:semver-minor]
      # The types are those of the oldest Node that envfill supports.
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
