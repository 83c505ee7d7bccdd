"""Controls, prompts and colours that every part shares."""
