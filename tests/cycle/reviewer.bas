' What a reviewer does to a sheet of decisions in LibreOffice. Each line of the file at `steps` is a step,
' with tabs between its words.
Sub Review(book As String, steps As String)
    Dim hidden(0) As New com.sun.star.beans.PropertyValue
    hidden(0).Name = "Hidden"
    hidden(0).Value = True
    document = StarDesktop.loadComponentFromURL(book, "_blank", 0, hidden())
    sheet = document.Sheets(0)
    source = CreateUnoService("com.sun.star.io.TextInputStream")
    source.setInputStream(CreateUnoService("com.sun.star.ucb.SimpleFileAccess").openFileRead(steps))
    source.setEncoding("UTF-8")
    Do While Not source.isEOF()
        words = Split(source.readLine(), Chr(9))
        Select Case words(0)
        Case "type"
            CellOf(sheet, words(1), words(2)).FormulaLocal = words(3)
        Case "comment"
            sheet.Annotations.insertNew(CellOf(sheet, words(1), words(2)).CellAddress, words(3))
        Case "rename"
            sheet.getCellByPosition(ColumnOf(sheet, words(1)), 0).String = words(2)
        Case "insert"
            place = ColumnOf(sheet, words(1))
            sheet.Columns.insertByIndex(place, 1)
            sheet.getCellByPosition(place, 0).String = words(2)
        Case "shape"
            shape = document.createInstance("com.sun.star.drawing.EllipseShape")
            shape.Size = sheet.getCellByPosition(1, 1).Size
            sheet.DrawPage.add(shape)
            shape.String = words(1)
        Case "sort"
            SortDown(sheet, ColumnOf(sheet, words(1)))
        End Select
    Loop
    document.store()
    document.close(True)
End Sub

Function ColumnOf(sheet, header As String) As Long
    For place = 0 To 50
        If sheet.getCellByPosition(place, 0).String = header Then ColumnOf = place
    Next
End Function

Function CellOf(sheet, number As String, header As String)
    For row = 1 To 50
        If sheet.getCellByPosition(0, row).String = number Then CellOf = sheet.getCellByPosition(ColumnOf(sheet, header), row)
    Next
End Function

Sub SortDown(sheet, column As Long)
    Dim fields(0) As New com.sun.star.table.TableSortField
    fields(0).Field = column
    fields(0).IsAscending = False
    Dim settings(1) As New com.sun.star.beans.PropertyValue
    settings(0).Name = "SortFields"
    settings(0).Value = fields()
    settings(1).Name = "ContainsHeader"
    settings(1).Value = True
    cursor = sheet.createCursorByRange(sheet.getCellByPosition(0, 0))
    cursor.collapseToCurrentRegion()
    cursor.sort(settings())
End Sub
