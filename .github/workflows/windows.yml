name: Windows bundle

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  bundle:
    runs-on: windows-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"

      - name: Build
        run: |
          python -m pip install pefile
          python -m tools.bundle

      - name: Unpack into a folder with spaces and accents, and run the self-test
        shell: pwsh
        run: |
          $folder = "$env:RUNNER_TEMP\Données de José"
          Expand-Archive -Path (Get-Item dist\*.zip) -DestinationPath $folder
          Set-Location "$folder\GALP Desktop"
          # The runner's own Python and Qt must not stand in for a missing file.
          $env:PATH = "$env:SystemRoot\System32"
          .\galp.exe --self-test
          exit $LASTEXITCODE

      - uses: actions/upload-artifact@v4
        with:
          name: windows-bundle
          path: dist/*.zip
          if-no-files-found: error
          compression-level: 0
