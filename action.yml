name: Hemline
description: Annotate mixed line endings, tabs in multiline literals and trailing whitespace.
branding:
  icon: scissors
  color: blue
inputs:
  paths:
    description: Files and folders to check, one to a line. By default, the whole checkout.
    default: .
  changed:
    description: Check only the lines changed since the merge base with this ref. It needs fetch-depth 0.
    default: ""
  format:
    description: One of github, sarif, json, gitlab and text.
    default: github
  output:
    description: A file for the report. By default it goes to the log.
    default: ""
runs:
  using: composite
  steps:
    - name: Build Hemline
      shell: bash
      run: node "$GITHUB_ACTION_PATH/scripts/run.mjs" scripts/build.ts
    # The inputs go through the environment, so that no branch or file name can become shell code.
    - name: Check
      shell: bash
      env:
        HEMLINE_PATHS: ${{ inputs.paths }}
        HEMLINE_CHANGED: ${{ inputs.changed }}
        HEMLINE_FORMAT: ${{ inputs.format }}
        HEMLINE_OUTPUT: ${{ inputs.output }}
      run: |
        args=(check "--format=$HEMLINE_FORMAT")
        if [ -n "$HEMLINE_CHANGED" ]; then args+=("--changed=$HEMLINE_CHANGED"); fi
        args+=(--)
        while IFS= read -r path; do
          if [ -n "$path" ]; then args+=("$path"); fi
        done <<< "$HEMLINE_PATHS"
        if [ -n "$HEMLINE_OUTPUT" ]; then exec > "$HEMLINE_OUTPUT"; fi
        node "$GITHUB_ACTION_PATH/dist/hemline.js" "${args[@]}"
