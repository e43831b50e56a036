test('languages', python, args: files('test_languages.py'), kwargs: test_options)
