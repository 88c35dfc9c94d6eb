from rfbench.cli import main

main(prog_name="rfbench")
