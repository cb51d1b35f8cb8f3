rules: gb
