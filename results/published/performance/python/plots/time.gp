# time.gp, from glcp.
# Run gnuplot on it in this folder. The next report rewrites it: to keep your changes,
# make them in a copy, and give `name` another value there.
set encoding utf8
name = './time'
data = './time.dat'
scale = 1
width = 720
height = 631
set border 3 linecolor '#333333'
set tics nomirror out scale 0.6, 0.3
set errorbars 0.6
set pointintervalbox 1e-3
set clip two
set xtics ('0' 0, '2' 2, '4' 4, '6' 6, '8' 8, '10' 10)
set xrange [0:10.2487264]
edge = 9.18403424
set xlabel 'wall time (s)' noenhanced offset 0,0.4
set label 'array, scope pipeline' at graph 0, first 0 right offset -1,0 noenhanced
set label 'matches, scope match' at graph 0, first 1 right offset -1,0 noenhanced
unset ytics
set yrange [1.5:-0.5]
set for [i=1:1] arrow from graph 0, first i-0.5 to graph 1, first i-0.5 nohead back linecolor '#CCCCCC'
set grid xtics linetype 1 linewidth 0.6 linecolor '#E4E4E4'
set key at screen 0.5, screen 0.0095 center bottom vertical maxrows 10 Left reverse noenhanced samplen 3 width 0.5
do for [format in 'svg png pdf'] {
    if (format eq 'svg') {
        set terminal svg size width, height font 'sans-serif,12' fontscale 1.1*scale linewidth scale background 'white'
        size = 0.8*scale
    }
    if (format eq 'png') {
        set terminal pngcairo size 2*width, 2*height font 'sans,12' fontscale 1.5*scale linewidth 2*scale
        size = 2.2*scale
    }
    if (format eq 'pdf') {
        set terminal pdfcairo size width/144.0, height/144.0 font 'sans,12' fontscale 0.375*scale linewidth 0.8*scale
        size = 0.5*scale
    }
    set output name . '.' . format
    set multiplot
    set lmargin at screen 0.2556; set rmargin at screen 0.9694
    set tmargin at screen 0.9445; set bmargin at screen 0.4247
    set label 999 'Python against the program' at screen 0.5, screen 0.9762 center noenhanced
    plot data index 0 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 1 linecolor '#0072B2' notitle, \
        data index 0 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 0 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#0072B2' title 'stab-packed, 1 thread', \
        data index 1 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 0.55 linecolor '#0072B2' notitle, \
        data index 1 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 1 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 0.55 linecolor '#0072B2' title 'stab-packed, 2 threads', \
        data index 2 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 1 linecolor '#000000' notitle, \
        data index 2 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 2 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#000000' title 'Python lcp, 1 thread', \
        data index 3 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 0.55 linecolor '#000000' notitle, \
        data index 3 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 3 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 0.55 linecolor '#000000' title 'Python lcp, 2 threads', \
        data index 4 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 0.25 linecolor '#0072B2' notitle, \
        data index 4 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 4 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 0.25 linecolor '#0072B2' title 'crossings, 1 thread', \
        data index 5 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle pattern 1 linecolor '#0072B2' notitle, \
        data index 5 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 5 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle pattern 1 linecolor '#0072B2' title 'crossings, 2 threads', \
        data index 6 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 1 linecolor '#882255' notitle, \
        data index 6 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 6 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#882255' title 'Python batch_matches, 1 thread (unchecked)', \
        data index 7 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 0.55 linecolor '#882255' notitle, \
        data index 7 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 7 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 0.55 linecolor '#882255' title 'Python batch_matches, 2 threads (unchecked)', \
        data index 8 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 1 linecolor '#999933' notitle, \
        data index 8 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 8 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 1 linecolor '#999933' title 'Python match_file, 1 thread', \
        data index 9 using 2:1:(0):2:($1-0.0342):($1+0.0342) with boxxyerror fillstyle solid 0.55 linecolor '#999933' notitle, \
        data index 9 using 2:1:3:4 with xerrorbars pointtype -1 linecolor '#333333' notitle, \
        data index 9 using ($4 < edge ? $4 : $2):($1 - ($4 < edge ? 0 : 0.02394)):(strcol(5)) with labels left offset 0.8,0 font ',9' notitle, \
        keyentry with boxxyerror fillstyle solid 0.55 linecolor '#999933' title 'Python match_file, 2 threads', \
        NaN notitle
    unset multiplot
    unset output
}
